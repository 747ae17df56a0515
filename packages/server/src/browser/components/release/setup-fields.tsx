import type { JSX } from "preact";
import type { Setup } from "../../state/setup.ts";
import { describePreset, PRESETS } from "../../wording/presets.ts";

import { OriginalsField } from "./originals-field.tsx";

interface Props {
  value: Setup;
  onChange(setup: Setup): void;
}

export const SetupFields = ({ value, onChange }: Props): JSX.Element => (
  <div class="setup-fields">
    <div>
      <label>
        Kind of release
        <select
          value={value.preset}
          aria-describedby="preset-help"
          onChange={({ currentTarget }) => onChange({ ...value, preset: currentTarget.value })}
        >
          {PRESETS.map((name) => (
            <option key={name} value={name}>
              {describePreset(name).title}
            </option>
          ))}
        </select>
      </label>
      <p id="preset-help" class="facts">
        {describePreset(value.preset).description}
      </p>
    </div>
    <div>
      <label>
        Names that must not appear
        <textarea
          rows={2}
          spellcheck={false}
          autocomplete="off"
          aria-describedby="terms-help"
          value={value.terms}
          onInput={({ currentTarget }) => onChange({ ...value, terms: currentTarget.value })}
        />
      </label>
      <p id="terms-help" class="facts">
        One per line, or paste a spreadsheet's rows.
      </p>
    </div>
    <OriginalsField originals={value.originals} onChange={(originals) => onChange({ ...value, originals })} />
    <label class="choice">
      <input
        type="checkbox"
        checked={value.ocr}
        onChange={({ currentTarget }) => onChange({ ...value, ocr: currentTarget.checked })}
      />
      Read the text in scans and pictures (OCR)
    </label>
  </div>
);
