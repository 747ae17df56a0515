import type { JSX } from "preact";
import { tokenPrompt } from "../../io/token.ts";
import { Dialog } from "../controls/dialog.tsx";
import { FieldForm } from "../controls/field-form.tsx";

/** What an HTTP header can hold. */
const TOKEN = /^[!-~]+$/;

export function TokenDialog(): JSX.Element | null {
  const prompt = tokenPrompt.value;
  if (!prompt) return null;
  function submit(given: string): string | undefined {
    if (!TOKEN.test(given.trim())) return "A token has no spaces or accented letters.";
    prompt?.answer(given.trim());
    return undefined;
  }
  return (
    <Dialog
      title={prompt.wasWrong ? "That token is incorrect" : "This server needs an access token"}
      onClose={() => prompt.answer("")}
    >
      <FieldForm
        label="Ask the server's administrator for it, and enter it here"
        action="Continue"
        isSecret
        onSubmit={submit}
      />
    </Dialog>
  );
}
