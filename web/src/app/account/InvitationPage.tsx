import { useQuery } from "@apollo/client/react";
import { Anchor } from "@mantine/core";
import type { ReactNode } from "react";
import { mutate } from "../api/calls";
import { reloadAt } from "../api/client";
import { codeOf } from "../api/errors";
import { levelPhrase } from "../api/sentences";
import { useSession } from "../api/session";
import { graphql } from "../gql";
import { Form } from "../ui/Form";
import { appUrl } from "../ui/paths";
import { Pending, useSignInUrl } from "../ui/states";
import { nameOf } from "../ui/Who";
import { AuthLink, AuthPage, useLinkSecret } from "./AuthPage";
import { SignUpForm } from "./SignUpPages";

const offerQuery = graphql(`
  query InvitationOffer($token: String!) {
    invitationOffer(token: $token) { email permission resourceName invitedBy { ...Who } }
  }
`);

const acceptMutation = graphql(`
  mutation AcceptInvitation($token: String!) { acceptInvitation(token: $token) { resource { id path } } }
`);

export function InvitationPage(): ReactNode {
  const token = useLinkSecret();
  const { me, site } = useSession();
  const signIn = useSignInUrl();
  const { data, error } = useQuery(offerQuery, { variables: { token } });
  const offer = data?.invitationOffer;
  if (codeOf(error) === "NOT_FOUND" || codeOf(error) === "INVALID_INPUT") {
    return (
      <AuthPage title="This invitation does not work" text="It has been used, has expired or was withdrawn. Ask for a new one.">
        <AuthLink to="/">{me ? "Go to my files" : "Sign in"}</AuthLink>
      </AuthPage>
    );
  }
  if (!offer) return <Pending error={error} />;
  const accept = async () => {
    const { resource } = (await mutate(acceptMutation, { token })).acceptInvitation;
    reloadAt(resource ? appUrl(resource.path) : "/shared");
  };
  const next = me
    ? ""
    : site?.invitedSignUp
      ? "Create an account to open it."
      : "You need an account here to accept; ask a site admin for one.";
  return (
    <AuthPage
      title={`${nameOf(offer.invitedBy)} shared “${offer.resourceName}” with you`}
      text={`It gives ${offer.email} ${levelPhrase(offer.permission)}. ${next}`}
    >
      {me && <Form submit={`Accept as ${me.name}`} wide onSubmit={accept} />}
      {!me && site?.invitedSignUp && (
        <SignUpForm submit="Create account and accept" destination="/shared" invitation={token} email={offer.email} />
      )}
      <Anchor href={signIn} size="sm" ta="center">
        {me ? "Use another account" : "I have an account: sign in"}
      </Anchor>
    </AuthPage>
  );
}
