/** Profiles and properties to take otherwise than all their sources say. */
export interface EnvironmentWhatIf {
  /** One that is switched off stays off, whichever setting or group names it. */
  readonly profiles?: readonly { readonly name: string; readonly isActive: boolean }[];
  readonly properties?: readonly { readonly key: string; readonly value: string }[];
}

export const whatIfOrigin = "a what-if";
