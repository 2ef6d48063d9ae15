export { categories, categoryOf, extensionOf, type Category } from '../files/categories.js';
export { conflictRules, type ConflictRule } from '../files/conflicts.js';
export * from '../html/index.js';
export { AssetError, type AssetErrorCode } from './assets/errors.js';
export { asVisitor, type Grants } from './assets/grants.js';
export type { ImportReport } from './assets/import-legacy.js';
export { numberedNames, safeName } from './assets/names.js';
export { createAssetStore, type AssetStoreOptions } from './assets/create-store.js';
export type { S3Options } from './assets/s3-storage.js';
export type { AssetStore } from './assets/store.js';
export type { AssetMetadata, AssetTuple, Visibility, WriteConfig } from './assets/types.js';
export { createEmbeds, type EmbedOptions, type Embeds } from './embeds/embeds.js';
export { EmbedError } from './embeds/guard.js';
export type { Embed } from './embeds/markup.js';
export { multipartUploads } from './http/multipart-uploads.js';
export { serveAssets } from './http/serve-assets.js';
export { tusUploads } from './http/tus-uploads.js';
export { UploadRefusal, type AnnouncedUpload, type Upload, type UploadOptions } from './http/uploads.js';
export { trackVisitors } from './http/visitors.js';
export { refuseHeic } from './images/decoding.js';
export { createImages, type AssetImage } from './images/image.js';
export type { ImageOperation, Size } from './images/operations.js';
export type { ImageOptions } from './images/renderer.js';
export { siteShortcodes, type SiteLookUps } from './shortcodes.js';
export { jsonList, postedForm, storable, textField } from './admin/forms.js';
export { Grid } from './admin/grid.js';
export type { GridColumn, GridOptions, GridRowAction } from './admin/grid-options.js';
export type { Filters } from './admin/grid-state.js';
export { isAjax, redirectTo, setStatus, showScreen, validationResult, type Screen } from './admin/replies.js';
export { checkToken, isSessionToken } from './admin/csrf.js';
export { askForSignIn, Sessions, type Session } from './admin/sessions.js';
export { signInRoutes, type SignInOptions, type SignInPage } from './admin/sign-in.js';
export { Users, type Client, type User } from './admin/users.js';
export { isId, type Database, type Transactions } from './data/database.js';
export { databaseGrants } from './data/grants.js';
export { isPostgres, tableWithId } from './data/migrations.js';
export { containsText } from './data/contains-text.js';
export { openDatabase, type DatabaseOptions } from './data/open.js';
export { checkStamp, stampOf } from './data/stamps.js';
export {
  Table,
  type FormParts,
  type Link,
  type Stage,
  type TableHooks,
  type Write,
  type WriteOptions,
} from './data/table.js';
export { Extensible, type Extension } from './extensions/extensible.js';
export { Flusher, type Flushable } from './flush.js';
export { found, Refusal } from './refusal.js';
export type { PageRequirements } from './requirements/page-requirements.js';
export { Requirements, type RequirementsOptions } from './requirements/requirements.js';
export { texts } from './texts.js';
export {
  Campaigns,
  type Campaign,
  type CampaignItem,
  type CampaignPermission,
} from './versioning/campaigns.js';
export { FileKeeper } from './versioning/file-keeper.js';
export type { History, Version } from './versioning/history.js';
export { VersionConflict } from './versioning/conflicts.js';
export { fileIdsIn, type Ref } from './versioning/ownership.js';
export type { VersionedOptions } from './versioning/versioned.js';
export { Versioning, type Status } from './versioning/versioning.js';
