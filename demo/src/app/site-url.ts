/** The address of a file of the site. All scripts are in its root folder. */
export const siteUrl = (path: string): string => new URL(path, import.meta.url).href;
