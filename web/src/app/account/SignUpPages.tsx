import { TextInput } from "@mantine/core";
import type { ReactNode } from "react";
import { Navigate } from "react-router";
import { mutate } from "../api/calls";
import { reloadAt } from "../api/client";
import { useSession } from "../api/session";
import { NameAndHandle } from "../entities/NameAndHandle";
import { graphql } from "../gql";
import { type Field, Form } from "../ui/Form";
import { AuthLink, AuthPage, useDestination, useLinkSecret } from "./AuthPage";
import { NewPassword } from "./passwordFields";

const signUpMutation = graphql(`
  mutation SignUp($handle: String!, $email: String!, $password: String!, $name: String, $invitation: String) {
    signUp(handle: $handle, email: $email, password: $password, name: $name, invitation: $invitation) { user { id } }
  }
`);

export function NewUserFields({ email }: { email?: string }): ReactNode {
  return (
    <>
      <NameAndHandle hint="For signing in and sharing. It cannot be changed." />
      <TextInput
        name="email"
        type="email"
        label="Email address"
        required
        withAsterisk={false}
        autoComplete="email"
        defaultValue={email}
        readOnly={!!email}
      />
      <NewPassword />
    </>
  );
}

export function newUser(field: Field): Record<"name" | "handle" | "email" | "password", string> {
  return { name: field("name"), handle: field("handle"), email: field("email"), password: field("password") };
}

type Props = { submit: string; destination: string; invitation?: string; email?: string };

export function SignUpForm({ submit, destination, invitation, email }: Props): ReactNode {
  return (
    <Form
      submit={submit}
      wide
      onSubmit={(field) => mutate(signUpMutation, { ...newUser(field), invitation }).then(() => reloadAt(destination))}
    >
      <NewUserFields email={email} />
    </Form>
  );
}

export function SignUpPage(): ReactNode {
  const open = useSession().site?.signUpOpen;
  const destination = useDestination();
  return (
    <AuthPage title="Create an account" text={!open && "Sign-up is closed on this server. Ask a site admin for an account."}>
      {open && <SignUpForm submit="Create account" destination={destination} />}
      <AuthLink to="/signin">Sign in instead</AuthLink>
    </AuthPage>
  );
}

export function SetupPage(): ReactNode {
  const token = useLinkSecret();
  if (!useSession().site?.needsSetup) return <Navigate replace to="/" />;
  if (!token)
    return <AuthPage title="Almost ready" text="This server has no users yet. Open the set-up link that it printed when it started." />;
  return (
    <AuthPage title="Welcome to Sharetree" text="Make the first account. It is a site admin, which can see everything and add other users.">
      <SignUpForm submit="Create admin account" destination="/" invitation={token} />
    </AuthPage>
  );
}
