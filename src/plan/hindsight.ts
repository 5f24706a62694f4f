import type { Note } from "./plan.js";

/**
 * A condition is answered from what is known when it is asked. This keeps what has to be looked at
 * again once the definitions and the properties are final.
 */
export class Hindsight {
  private readonly reviews: (() => void)[] = [];

  later(review: () => void): void {
    this.reviews.push(review);
  }

  /** Every decision that quotes an answer shares its evidence, and so gets these notes too. */
  complete(evidence: Note[], notes: () => readonly Note[]): void {
    this.later(() => evidence.push(...notes()));
  }

  review(): void {
    for (const review of this.reviews.splice(0)) review();
  }
}
