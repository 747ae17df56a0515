export const FLAGS = { invisible: 1, hidden: 2, print: 4, noView: 32 };

/**
 * Whether no common viewer shows or prints an annotation. The flag Invisible is only meant for subtypes that
 * a viewer does not know, and most ignore it. A form field that only prints counts as hidden, as forms call it.
 */
export function isAnnotationHidden(subtype: string, flags: number): boolean {
  const isPrinted = (flags & FLAGS.print) !== 0 && subtype !== "Widget";
  return (flags & FLAGS.hidden) !== 0 || ((flags & FLAGS.noView) !== 0 && !isPrinted);
}
