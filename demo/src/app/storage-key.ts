/** Where the browser keeps the switches from page to page. */
export const STORAGE_KEY = 'smk-datepicker-site';
