import { Alert, Box, Stack, Text } from "@mantine/core";
import { IconAlertTriangle, IconRefreshAlert } from "@tabler/icons-react";
import { type ReactNode, useRef, useState } from "react";
import { client } from "../api/client";
import { codeOf, messageOf } from "../api/errors";
import { sessionQuery } from "../api/session";
import { openDialog } from "../ui/dialogs";
import { Form } from "../ui/Form";
import { rank } from "../ui/levels";
import { GainsAndLosses } from "./GainsAndLosses";
import { type AccessMutation, type Effects, widens } from "./mutation";

/** The options in a confirmation. `preview` lags behind them while `pending`. */
export type Choices<Options, Preview> = { options: Options; choose: (some: Partial<Options>) => void; preview: Preview; pending: boolean };

export type Question<Preview = Effects, Options = object> = {
  title: string;
  submit: string;
  text?: string;
  danger?: boolean;
  large?: boolean;
  /** It destroys what the user loses, which is no lock-out. */
  destroys?: boolean;
  /** The id of someone whose own gains and losses are no surprise, and so come last. */
  about?: string;
  /** Whether to ask about this preview; by default, always. A change that locks the user out is asked about regardless. */
  when?: (preview: Preview) => boolean;
  /** What to show above who gains and loses. */
  body?: (choices: Choices<Options, Preview>) => ReactNode;
};

/** What a change would cost the user, if it takes away their own right to undo it. */
function lockOutWarning({ changes }: Effects): string | undefined {
  const me = client.readQuery({ query: sessionQuery })?.me?.id;
  const losses = changes.nodes.filter(
    ({ entity, before, after }) => entity.id === me && rank(before) >= rank("ADMIN") && rank(after) < rank("ADMIN"),
  );
  if (losses.length === 0) return undefined;
  return losses.some(({ after }) => after === "HIDDEN") ? "You will be locked out" : "You will no longer be an admin here";
}

function usualQuestion(preview: Effects): Question {
  return lockOutWarning(preview)
    ? { title: "This change affects you", submit: "Change it anyway", when: widens }
    : { title: widens(preview) ? "This gives more access" : "Make this change?", submit: "Change it", when: widens };
}

const isStale = (error: unknown) => codeOf(error) === "PRECONDITION_FAILED";

/**
 * Previews a mutation, asks, and commits it only if the preview still holds. Without a question, it asks only if someone would gain.
 * Resolves to undefined if the user backs out.
 */
export function previewAndCommit<Preview extends Effects, Result>(
  mutation: AccessMutation<Preview, Result>,
  question?: Question<Preview>,
): Promise<Result | undefined> {
  return previewAndCommitWith({}, () => mutation, question);
}

/** Like `previewAndCommit`, for a mutation with options that the question's body lets the user choose. */
export async function previewAndCommitWith<Options extends object, Preview extends Effects, Result>(
  options: Options,
  mutationFor: (options: Options) => AccessMutation<Preview, Result>,
  given?: Question<Preview, Options>,
): Promise<Result | undefined> {
  const mutation = mutationFor(options);
  let preview = await mutation.preview();
  const { when } = given ?? usualQuestion(preview);
  const unasked = when?.(preview) === false && !lockOutWarning(preview);
  if (unasked) {
    try {
      return await mutation.commit(preview);
    } catch (error) {
      if (!isStale(error)) throw error;
      preview = await mutation.preview();
    }
  }
  const { title, submit } = usualQuestion(preview);
  const question = given ?? { title, submit };
  return openDialog<Result>({ title: question.title, large: question.large }, (close) => (
    <Confirmation question={question} mutationFor={mutationFor} first={{ options, preview }} onDone={close} />
  ));
}

type Props<Options, Preview extends Effects, Result> = {
  question: Question<Preview, Options>;
  mutationFor: (options: Options) => AccessMutation<Preview, Result>;
  first: { options: Options; preview: Preview };
  onDone: (result?: Result) => void;
};

function Confirmation<Options, Preview extends Effects, Result>(props: Props<Options, Preview, Result>): ReactNode {
  const { question, mutationFor, first, onDone } = props;
  const [options, setOptions] = useState(first.options);
  const [shown, setShown] = useState(first);
  const [failure, setFailure] = useState<string>();
  const [staleTimes, setStaleTimes] = useState(0);
  const latest = useRef(options);
  const { preview } = shown;
  const pending = shown.options !== options;

  const show = async (wanted: Options) => {
    const next = await mutationFor(wanted).preview();
    // Answers can arrive out of order.
    if (latest.current === wanted) setShown({ options: wanted, preview: next });
  };
  const choose = (some: Partial<Options>) => {
    const wanted = { ...options, ...some };
    latest.current = wanted;
    setOptions(wanted);
    setFailure(undefined);
    show(wanted).catch((error) => latest.current === wanted && setFailure(messageOf(error)));
  };
  const commit = async () => {
    try {
      onDone(await mutationFor(options).commit(preview));
    } catch (error) {
      if (!isStale(error)) throw error;
      await show(options);
      setStaleTimes((times) => times + 1);
    }
  };
  const warning = !question.destroys && lockOutWarning(preview);
  return (
    <Form submit={question.submit} danger={question.danger || !!warning} disabled={pending} onSubmit={commit} onCancel={() => onDone()}>
      {warning && (
        <Alert color="red" icon={<IconAlertTriangle size={18} />} py="xs">
          {warning}, and cannot undo this yourself.
        </Alert>
      )}
      {question.text && (
        <Text size="sm" className="wraps">
          {question.text}
        </Text>
      )}
      {question.body?.({ options, choose, preview, pending })}
      <Box aria-busy={pending} opacity={pending ? 0.5 : 1}>
        <Stack gap="sm">
          <GainsAndLosses effects={preview} last={question.about} />
        </Stack>
      </Box>
      {failure && (
        <Alert color="red" py="xs" className="wraps">
          {failure}
        </Alert>
      )}
      {staleTimes > 0 && (
        <Alert key={staleTimes} color="orange" icon={<IconRefreshAlert size={18} />} py="xs">
          Things changed {staleTimes > 1 && "again "}while you were looking, so this was not done. Above is what it would do now.
        </Alert>
      )}
    </Form>
  );
}
