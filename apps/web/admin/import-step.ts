import type { ImportPreview, ImportSettings } from '#contracts';

/** Each step of an import shows a part of the preview, and changes a part of the settings. */
export interface StepProps {
  readonly preview: ImportPreview;
  readonly settings: ImportSettings;
  readonly onChange: (settings: ImportSettings) => void;
}
