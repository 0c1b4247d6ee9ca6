import { Checkbox, Radio, Stack } from "@mantine/core";
import { openForm } from "../ui/dialogs";

export type Choice = "replace" | "keep" | "skip";

type Ask = (name: string, replaceable: boolean, cancelled: AbortSignal) => Promise<Choice>;

/** Returns a function that asks what to do about a name that is taken, one question at a time. */
export function nameTakenPrompt(several: boolean): Ask {
  let forAll: Choice | undefined;
  let turn: Promise<unknown> = Promise.resolve();
  const askNow: Ask = async (name, replaceable, cancelled) => {
    if (cancelled.aborted) return "skip";
    if (forAll && (replaceable || forAll !== "replace")) return forAll;
    let choice: Choice = "skip";
    await openForm({
      title: `“${name}” is already there`,
      submit: "Continue",
      body: (
        <>
          <Radio.Group name="choice" defaultValue={replaceable ? "replace" : "keep"} aria-label="What to do">
            <Stack gap="sm">
              {replaceable && (
                <Radio value="replace" label="Replace it" description="The file keeps its sharing, and its earlier version." />
              )}
              <Radio value="keep" label="Keep both" description="The new file gets a number in its name." />
              <Radio value="skip" label="Skip it" />
            </Stack>
          </Radio.Group>
          {several && <Checkbox name="all" label="Do the same for the rest" mt="xs" />}
        </>
      ),
      onSubmit: async (field) => {
        choice = field("choice") as Choice;
        if (field("all")) forAll = choice;
      },
    });
    return choice;
  };
  return (...question) => {
    const answer = turn.then(() => askNow(...question));
    turn = answer;
    return answer;
  };
}
