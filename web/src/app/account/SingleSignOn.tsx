import { Alert, Button, Divider, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { Navigate, useLocation } from "react-router";
import { mutate } from "../api/calls";
import { forgetUnlocks } from "../api/credentials";
import { asSentence } from "../api/errors";
import { useSession } from "../api/session";
import { graphql } from "../gql";
import { openForm } from "../ui/dialogs";
import { useDestination } from "./AuthPage";
import { CurrentPassword } from "./passwordFields";

const connectMutation = graphql(`
  mutation ConnectSingleSignOn($currentPassword: String!) { connectSingleSignOn(currentPassword: $currentPassword) }
`);

// The destination can hold an invitation, so it waits in the tab and goes to no server.
const destinationKey = "sharetree.destination";

/** Why the last sign-in at the provider failed. The cookie is cleared so that it shows once. */
const problem = /(?:^|; )sharetree_problem=([^;]+)/.exec(document.cookie)?.[1];
// biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs HTTPS.
if (problem) document.cookie = "sharetree_problem=; path=/signin; max-age=0";

function goToProvider(url: string, destination: string): void {
  forgetUnlocks();
  sessionStorage.setItem(destinationKey, destination);
  location.assign(url);
}

/** The provider's button on the sign-in page. It also redirects those who come back signed in. */
export function SingleSignOn(): ReactNode {
  const { me, site } = useSession();
  const returned = new URLSearchParams(useLocation().search).has("returned");
  const asked = useDestination();
  const destination = (returned && sessionStorage.getItem(destinationKey)) || asked;
  const provider = site?.singleSignOn;
  if (returned && me && !problem) return <Navigate replace to={destination} />;
  return (
    <>
      {returned && problem && (
        <Alert color="red" py="xs" className="wraps">
          {asSentence(decodeURIComponent(problem))}
        </Alert>
      )}
      {provider && (
        <>
          <Button variant="default" onClick={() => goToProvider(provider.url, destination)}>
            Continue with {provider.name}
          </Button>
          <Divider label="or with a password" />
        </>
      )}
    </>
  );
}

export function switchToProvider(provider: string): Promise<boolean> {
  return openForm({
    title: `Switch to ${provider}`,
    submit: "Continue",
    body: (
      <>
        <Text size="sm">
          You will sign in with {provider} from now on. Your password stops working, and your other devices are signed out.
        </Text>
        <CurrentPassword />
      </>
    ),
    onSubmit: async (field) => {
      const { connectSingleSignOn } = await mutate(connectMutation, { currentPassword: field("current") });
      goToProvider(connectSingleSignOn, "/account");
    },
  });
}
