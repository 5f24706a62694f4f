/** What the container reports as it works. Plain data; times are in milliseconds. */
export type Happening =
  /** `took` is the time in the constructor or bean method. */
  | { readonly type: "created"; readonly bean: string; readonly took: number }
  /** One for each init callback. */
  | {
      readonly type: "initialized";
      readonly bean: string;
      readonly method: string;
      readonly took: number;
    }
  | { readonly type: "refreshed" }
  | { readonly type: "ready"; readonly beans: number }
  /** One of the user's own events. */
  | { readonly type: "published"; readonly event: string; readonly listeners: readonly string[] }
  | { readonly type: "failed"; readonly bean?: string; readonly message: string }
  | { readonly type: "closing" }
  | { readonly type: "destroyed"; readonly bean: string; readonly took: number }
  | {
      readonly type: "destroy-failed";
      readonly bean: string;
      readonly method: string;
      readonly message: string;
    }
  | { readonly type: "closed" };

/** `time` counts from the start of the container. */
export type LifecycleEvent = Happening & { readonly time: number };

export type Emit = (happening: Happening) => void;
