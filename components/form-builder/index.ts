import { define } from '../../src/element/define.js';
import { reserve } from '../../src/injector/components.js';
import { registry } from '../../src/injector/registry.js';
import '../action-menu/index.js';
import '../dialog/index.js';
import '../picker/index.js';
import '../tabs/index.js';
import '../toasts/index.js';
import { CmsFormBuilder } from './form-builder.js';
import type { FormReducer } from './types.js';

define('cms-form-builder', CmsFormBuilder);

reserve(
  'TextField NumberField DateField TimeField DatetimeField CheckboxField SingleSelectField OptionsetField CheckboxSetField ' +
    'UploadField HiddenField TreeDropdownField SearchableDropdownField PreviewImageField LiteralField HtmlReadonlyField ' +
    'PickerField ListboxField TagField HeaderField LabelField CompositeField FieldGroup Tabs TabItem PopoverField FormAction',
  () => import('./builder-controller.js'),
);

const reducer: FormReducer = (values, { name, value }) => ({ ...values, [name]: value });

for (const [name, service] of Object.entries({
  FormReducer: reducer,
  FormAlterations: [],
  FormValidations: [],
}))
  if (!registry.has(name)) registry.register(name, service);

declare global {
  interface HTMLElementTagNameMap {
    'cms-form-builder': CmsFormBuilder;
  }
}

export { CmsFormBuilder };
export type { SchemaEditor, SchemaField, Validation } from '../../src/forms/schema-types.js';
export type { FieldProps, FormReducer } from './types.js';
