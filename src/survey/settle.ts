// Gives each dependency its beans, or says why the source does not show them.
import { showType } from "../model/type.js";
import type { Candidacy, Point } from "../plan/blueprint.js";
import { countOf } from "../plan/words.js";
import { type Answer, type Answers, whereRegistered } from "./answers.js";
import type { Request } from "./requests.js";
import { found, fromPackage, listOfBeans, open, type Settled } from "./settled.js";
import { unregistered } from "./unregistered.js";

export function pointFor(request: Request, answers: Answers): Point {
  const { slot, token, type, provider, isNamedToken, isOptional } = request;
  const written = provider?.text ?? (isNamedToken ? token?.text : undefined);
  return {
    name: slot.name,
    at: slot.at,
    wanted: type.kind === "any" && written !== undefined ? written : showType(type),
    surveyed: { token: written, isOptional },
    ...settle(request, answers),
  };
}

function settle(request: Request, answers: Answers): Settled {
  const { token, provider, isMany } = request;
  const registered = token ? answers.to(request, token) : [];
  if (registered.length > 0)
    return isMany
      ? allRegistered(request, registered, answers)
      : oneRegistered(request, registered, answers);
  if (!provider) return unregistered(request, answers);
  const own = answers.beanOf(provider.subject);
  return own === undefined
    ? open("external", `${provider.text} gets it from ${provider.from}`)
    : found(request, own, `${provider.text} names its class`);
}

function allRegistered(request: Request, all: readonly Answer[], answers: Answers): Settled {
  const beans = [...new Set(all.flatMap(({ bean }) => bean ?? []))];
  const others = all.filter(({ bean }) => bean === undefined).length;
  const [first] = all;
  if (first && beans.length === 0) return madeAtRunTime(request, first, answers);
  const reason = `all that the source registers as ${request.token?.text}`;
  return {
    injection: listOfBeans(beans),
    reason:
      others > 0 ? `${reason}, but for ${countOf(others, "value")} that it does not show` : reason,
  };
}

function oneRegistered(request: Request, all: readonly Answer[], answers: Answers): Settled {
  const own = answers.beanOf(request.token);
  const likeliest = answers.likeliest(request, all);
  const ofOwn = likeliest.filter(({ bean }) => own !== undefined && bean === own);
  const [first, ...others] = ofOwn.length > 0 ? ofOwn : likeliest;
  const isOneList = likeliest.every(
    ({ isInList, registered }) => isInList && registered.at === first?.registered.at,
  );
  if (isOneList) return allRegistered(request, likeliest, answers);
  if (
    !first ||
    first.isInList ||
    others.some(({ bean, isInList }) => isInList || bean !== first.bean)
  ) {
    const reason = `${request.token?.text} is registered in several ways, and run time decides`;
    return { ...open("unknown", reason), candidates: rivalsAmong(all) };
  }
  const where = whereRegistered(first);
  const settled =
    first.bean !== undefined
      ? found(request, first.bean, where)
      : own !== undefined && first.from === undefined
        ? found(request, own, `its class is asked for, and ${where} with a value`)
        : madeAtRunTime(request, first, answers);
  return { ...settled, candidates: rivalsAmong(all, first.bean) };
}

function rivalsAmong(all: readonly Answer[], chosen?: string): Candidacy[] {
  const rivals = new Map<string, Candidacy>();
  for (const answer of all) {
    const { bean } = answer;
    const reason = `${whereRegistered(answer)}${chosen === undefined ? "" : " too"}`;
    if (bean !== undefined && bean !== chosen) rivals.set(bean, { bean, isChosen: false, reason });
  }
  return [...rivals.values()];
}

function madeAtRunTime(request: Request, answer: Answer, answers: Answers): Settled {
  const where = whereRegistered(answer);
  const whyNoBean = answers.whyNoBean(answer.registered.target);
  if (whyNoBean) return open("unknown", `${where}, but ${whyNoBean}`);
  const what =
    answer.registered.gives === "class" ? "a class that is chosen" : "a value that is made";
  return fromPackage(request, answer.from) ?? open("unknown", `${where} with ${what} at run time`);
}
