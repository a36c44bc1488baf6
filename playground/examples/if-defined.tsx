import { absent, ifDefined } from "partial-call/partialCall.macro";

// In a PATCH body, null means "clear this field".
type Form = { name?: string; note?: string | null };

export function patch(form: Form) {
  // ?? leaves out null as well, so the note is never cleared.
  console.log("absent:   ", { note: form.note ?? absent });

  console.log("ifDefined:", {
    name: ifDefined(form.name),
    note: ifDefined(form.note),
  });
}

patch({ note: null });
