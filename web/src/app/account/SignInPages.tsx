import { PasswordInput, TextInput } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { Navigate } from "react-router";
import { mutate } from "../api/calls";
import { reloadAt } from "../api/client";
import { useSession } from "../api/session";
import { graphql } from "../gql";
import { Form } from "../ui/Form";
import { AuthLink, AuthPage, useDestination, useLinkSecret } from "./AuthPage";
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
    <AuthPage title="Sign in">
      <SingleSignOn />
      <Form
        submit="Sign in"
        wide
        onSubmit={(field) =>
          mutate(signInMutation, { login: field("login"), password: field("password") }).then(() => reloadAt(destination))
        }
      >
        {login}
        <PasswordInput name="password" label="Password" required withAsterisk={false} autoComplete="current-password" />
      </Form>
      <AuthLink to="/forgot">Forgot your password?</AuthLink>
      {site?.signUpOpen && <AuthLink to="/signup">Create an account</AuthLink>}
    </AuthPage>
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
    <AuthPage title="Reset your password" text={text}>
      {sendsMail && !sent && (
        <Form
          submit="Send the link"
          wide
          onSubmit={(field) => mutate(requestMutation, { login: field("login") }).then(() => setSent(true))}
        >
          {login}
        </Form>
      )}
      <AuthLink to="/signin">Back to sign in</AuthLink>
    </AuthPage>
  );
}

export function ResetPage(): ReactNode {
  const token = useLinkSecret();
  return (
    <AuthPage title="Choose a new password" text="Your other devices will be signed out.">
      <Form
        submit="Save and sign in"
        wide
        onSubmit={(field) => mutate(resetMutation, { token, newPassword: field("password") }).then(() => reloadAt("/"))}
      >
        <NewPassword label="New password" />
      </Form>
      <AuthLink to="/forgot">Ask for a new link</AuthLink>
    </AuthPage>
  );
}
