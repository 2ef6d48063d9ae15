// The components of fields that have a value.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref, type RefOrCallback } from 'lit/directives/ref.js';
import type { StoredFile } from '../../../src/events/event-map.js';
import { browseUrlFor, uploadUrlIn } from '../../../src/protocol/stock-files.js';
import '../../upload-field/index.js';
import type { CmsUploadField } from '../../upload-field/index.js';
import type { FieldProps } from '../types.js';
import { isTicked } from '../values/entries.js';
import { isLocked, listOf } from '../schema/schema.js';
import { describedBy, holder, invalid, notes } from './holder.js';

function input(props: FieldProps, type: string, inputMode?: string): TemplateResult {
  const { id, name, value, onChange, readOnly, disabled, attributes, validation, data } = props;
  const enter = ({ target }: Event): void => onChange((target as HTMLInputElement).value);
  const [rows, text, required] = [
    Number(data?.rows),
    live(String(value ?? '')),
    validation?.required ? 'true' : nothing,
  ];
  const placeholder = String(attributes?.placeholder ?? props.placeholder ?? '') || nothing;
  return holder(
    props,
    rows > 1
      ? html`<textarea
          id=${id}
          name=${name}
          rows=${rows}
          placeholder=${placeholder}
          aria-required=${required}
          aria-invalid=${invalid(props)}
          aria-describedby=${describedBy(props)}
          ?readonly=${readOnly}
          ?disabled=${disabled}
          .value=${text}
          @input=${enter}
        ></textarea>`
      : html`<input
          id=${id}
          name=${name}
          type=${type}
          inputmode=${inputMode ?? nothing}
          placeholder=${placeholder}
          aria-required=${required}
          aria-invalid=${invalid(props)}
          aria-describedby=${describedBy(props)}
          ?readonly=${readOnly}
          ?disabled=${disabled}
          .value=${text}
          @input=${enter}
        />`,
  );
}

/** Without `html5`, the server wants the date in a format of its own. */
const dateInput = (type: string) => (props: FieldProps) =>
  input(props, props.data?.html5 === false ? 'text' : type);

function choices(props: FieldProps, type: 'radio' | 'checkbox'): TemplateResult {
  const { id, name, title, value, onChange } = props;
  const chosen = (value === '' || value == null ? [] : [value].flat()).map(String);
  const choose = (option: string, isOn: boolean): void =>
    onChange(
      type === 'radio' ? option : [...chosen.filter((each) => each !== option), ...(isOn ? [option] : [])],
    );
  return html`<fieldset
    class="field"
    id=${id}
    aria-describedby=${describedBy(props)}
    ?disabled=${isLocked(props)}
  >
    <legend>${title ?? name}</legend>
    ${listOf(props.source).map(
      (option) =>
        html`<label class="choice">
          <input
            type=${type}
            name=${name}
            aria-invalid=${invalid(props)}
            ?disabled=${option.disabled}
            .checked=${live(chosen.includes(String(option.value)))}
            @change=${({ target }: Event) => choose(String(option.value), (target as HTMLInputElement).checked)}
          />
          ${option.title}
        </label>`,
    )}
    ${notes(props)}
  </fieldset>`;
}

function CheckboxField(props: FieldProps): TemplateResult {
  const { id, name, title, value, onChange } = props;
  return html`<div class="field">
    <label class="choice">
      <input
        type="checkbox"
        id=${id}
        name=${name}
        aria-invalid=${invalid(props)}
        aria-describedby=${describedBy(props)}
        ?disabled=${isLocked(props)}
        .checked=${live(isTicked(value))}
        @change=${({ target }: Event) => onChange((target as HTMLInputElement).checked)}
      />
      ${title ?? name}
    </label>
    ${notes(props)}
  </div>`;
}

function UploadField(props: FieldProps): TemplateResult {
  const { id, name, data = {}, value, onChange } = props;
  const [known, ids] = [
    listOf(data.files as StoredFile[]),
    listOf((value as { Files?: unknown[] } | null)?.Files),
  ];
  const files = ids.map((each) => known.find((file) => String(file.id) === String(each)) ?? { id: each });
  const change = ({ currentTarget }: Event): void => {
    const { files: described } = currentTarget as CmsUploadField;
    // The descriptions are there for whoever reads the value, but are not posted.
    onChange(
      Object.defineProperty({ Files: described.map((file) => file.id) }, 'described', { value: described }),
    );
  };
  return holder(
    props,
    html`<cms-upload-field
      id=${id}
      name=${name}
      url=${uploadUrlIn(data) ?? nothing}
      folder=${data.parentid ?? nothing}
      max-files=${data.maxFiles || nothing}
      max-file-size=${data.maxFilesize ? Math.round(Number(data.maxFilesize) * 1024 ** 2) : nothing}
      browse-url=${data.browseUrl ?? (data.canAttach ? browseUrlFor(data) : nothing)}
      accept=${data.accept ?? nothing}
      ?multiple=${Boolean(data.multi)}
      ?readonly=${isLocked(props)}
      .restorableState=${JSON.stringify(files)}
      @change=${change}
      ${ref(typeof data.setUp === 'function' ? (data.setUp as RefOrCallback) : undefined)}
    ></cms-upload-field>`,
  );
}

export const inputs = {
  TextField: (props: FieldProps) =>
    input(props, /^(email|password|url|tel|search)$/.test(props.type ?? '') ? props.type! : 'text'),
  // Not a number input, which silently drops a decimal comma that the browser's language lacks.
  NumberField: (props: FieldProps) => input(props, 'text', 'decimal'),
  DateField: dateInput('date'),
  TimeField: dateInput('time'),
  DatetimeField: dateInput('datetime-local'),
  HiddenField: () => nothing,
  OptionsetField: (props: FieldProps) => choices(props, 'radio'),
  CheckboxSetField: (props: FieldProps) => choices(props, 'checkbox'),
  CheckboxField,
  UploadField,
};
