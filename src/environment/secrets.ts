export const mask = "******";

export function looksSecret(key: string): boolean {
  const words = key
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .match(/[a-z]+/g);
  return (
    /passw(or)?d|passphrase|secret|credential|^(spring|beanscope).application.json$/i.test(key) ||
    /(key|token)s?$|^(pass|pwd|auth|authorization)$/.test(words?.at(-1) ?? "")
  );
}

/** The shell's `PWD` and a `DB_PASSWORD_FILE` say where something is, and are no secrets. */
export function holdsSecret(key: string, value: string): boolean {
  const namesPlace = /^(OLD_?)?PWD$/.test(key) || /[._-](file|dir|directory|folder)$/i.test(key);
  return looksSecret(key) && !(namesPlace && /^(\/|[a-z]:[\\/])/i.test(value));
}

/**
 * Masks `//user:password@host`, a long `//token@host`, `?password=…`, the default in
 * `${db.password:…}`, and the value of an XML property or attribute with such a name. `cover` gives
 * what stands in a secret's place.
 */
export function maskInside(text: string, cover: (secret: string) => string = () => mask): string {
  const ifSecret = (whole: string, start: string, name: string, value: string): string =>
    looksSecret(name) && !value.startsWith("${") ? start + cover(value) : whole;
  return text
    .replace(
      /(:\/\/[^\s:/]{0,256}:)(?!\d+[/,])(\S{1,1024})(?=@)/g,
      (_, start: string, secret: string) => start + cover(secret),
    )
    .replace(/(?<=:\/\/)(?=[\w-]{0,1024}\d)[\w-]{20,1024}(?=@)/g, (token) => cover(token))
    .replace(/((?:^|[?&;\s])([\w.-]+)=)([^?&;\s"']+)/g, ifSecret)
    .replace(/(\$\{([\w.-]+):)([^${}]+)/g, ifSecret)
    .replace(
      /(\b(?:name|key)=["']([\w.-]+)["'](?:\s+value=["']|\s*>(?:\s*<value>)?))([^"'<]+)/g,
      ifSecret,
    )
    .replace(/(\s[pc]:([\w.]+)=["'])([^"']+)/g, ifSecret);
}
