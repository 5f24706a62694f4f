import * as bs from "beanscope";

export interface Gateway {}

function Timed(Base: any) {
  class Timing extends Base {
    @bs.Value("${timeout:30}") timeout!: number;
  }
  return Timing;
}

export namespace Cards {
  @bs.Service()
  @bs.Order(-1)
  export class Visa extends Timed(Object) implements Gateway {}
}

@bs.Service()
@bs.Profile("test")
export class Fake implements Gateway {}

@bs.Service()
export class OldCheque implements Gateway {}
