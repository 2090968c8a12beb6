/** One line of a calculator's working. */
export interface WorkingStep {
  label: string;
  /** The sum or the reason that gave the value, with its figures. */
  formula?: string;
  value: string;
  clause: string;
}
