const TITLES = new Map([
  ["recommended", "Standard checks"],
  ["us-court", "US court filing"],
  ["foia", "Public records (FOIA)"],
  ["phone-bill", "Phone bill"],
  ["strict", "Strict"],
]);

export const titleOfPreset = (name: string): string => TITLES.get(name) ?? name.replace(/[/-]/g, " ");
