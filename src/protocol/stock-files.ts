// Where Silverstripe takes and lists files. Version 6 has moved both.

/** The `data` of an upload field's schema, or the Files section of `ss.config`. */
export interface StockFileSettings {
  createFileEndpoint?: { url?: string };
  endpoints?: { createFile?: { url?: string } };
}

export const uploadUrlIn = (settings: StockFileSettings | undefined): string | undefined =>
  (settings?.endpoints?.createFile ?? settings?.createFileEndpoint)?.url;

export const browseUrlFor = (settings: StockFileSettings | undefined): string =>
  settings?.endpoints ? 'admin/assets-open/api/read' : 'admin/graphql';
