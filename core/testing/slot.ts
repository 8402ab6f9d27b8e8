import type { TestElement } from '@angular/cdk/testing';

/** The selector of a part. Harnesses use only these and roles, so restyling cannot break them. */
export const slot = (name: string): string => `[data-slot="${name}"]`;

/** Whether an element has an attribute. */
export const has = async (element: TestElement, attribute: string): Promise<boolean> =>
  (await element.getAttribute(attribute)) !== null;
