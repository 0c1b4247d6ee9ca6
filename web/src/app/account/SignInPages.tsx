import { PasswordInput, TextInput } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { Navigate } from "react-router";
import { mutate } from "../api/calls";
import { restartAt } from "../api/client";
import { useSession } from "../api/session";
import { graphql } from "../gql";
import { Form } from "../ui/Form";
import { Aside, Entrance, useDestination, useSecret } from "./AuthPage";
import { NewPassword } from "./passwordFields";
import { SingleSignOn } from "./SingleSignOn";

// None of these selects the token: the cookie that comes with the answer is enough, and scripts cannot read it.
const signInMutation = graphql(`
  mutation SignIn($login: String!, $password: String!) { signIn(login: $login, password: $password) { user { id } } }
`);
const requestMutation = graphql(`
  mutation RequestReset($login: String!) { requestPasswordReset(login: $login) }
`);
const resetMutation = graphql(`
  mutation ResetPassword($token: String!, $newPassword: String!) { resetPassword(token: $token, newPassword: $newPassword) { user { id } } }
`);

const login = (
  <TextInput
    name="login"
    label="Handle or email address"
    required
    withAsterisk={false}
    autoComplete="username"
    autoCapitalize="none"
    autoFocus
  />
);

export function SignInPage(): ReactNode {
  const { site } = useSession();
  const destination = useDestination();
  if (site?.needsSetup) return <Navigate replace to="/setup" />;
  return (
    <Entrance title="Sign in">
      <SingleSignOn />
      <Form
        submit="Sign in"
        wide
        onSubmit={(field) =>
          mutate(signInMutation, { login: field("login"), password: field("password") }).then(() => restartAt(destination))
        }
      >
        {login}
        <PasswordInput name="password" label="Password" required withAsterisk={false} autoComplete="current-password" />
      </Form>
      <Aside to="/forgot">Forgot your password?</Aside>
      {site?.signUpOpen && <Aside to="/signup">Create an account</Aside>}
    </Entrance>
  );
}

export function ForgotPage(): ReactNode {
  const sendsMail = useSession().site?.sendsMail;
  const [sent, setSent] = useState(false);
  let text = sent
    ? "If that account exists, a link is on its way to its address. It works for an hour."
    : "We will mail you a link to choose a new one.";
  if (!sendsMail) text = "This server sends no mail. Ask whoever runs it to give you a new password.";
  return (
    <Entrance title="Reset your password" text={text}>
      {sendsMail && !sent && (
        <Form
          submit="Send the link"
          wide
          onSubmit={(field) => mutate(requestMutation, { login: field("login") }).then(() => setSent(true))}
        >
          {login}
        </Form>
      )}
      <Aside to="/signin">Back to sign in</Aside>
    </Entrance>
  );
}

export function ResetPage(): ReactNode {
  const token = useSecret();
  return (
    <Entrance title="Choose a new password" text="Your other devices will be signed out.">
      <Form
        submit="Save and sign in"
        wide
        onSubmit={(field) => mutate(resetMutation, { token, newPassword: field("password") }).then(() => restartAt("/"))}
      >
        <NewPassword label="New password" />
      </Form>
      <Aside to="/forgot">Ask for a new link</Aside>
    </Entrance>
  );
}
