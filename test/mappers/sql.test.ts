import { expect, test } from "vitest";
import { parseSql } from "../../src/mappers/sql.js";

test.each([
  ["a = #{x} and b = #{ y.z } or c = #{x}", "a = $1 and b = $2 or c = $1", ["x", "y.z"]],
  ["limit#{n}offset #{m}::int", "limit $1 offset $2::int", ["n", "m"]],
  ["j #> '{a}' = #{größe};", "j #> '{a}' = $1;", ["größe"]],
  [String.raw`'\' || #{x}`, String.raw`'\' || $1`, ["x"]],
  [String.raw`date'\' || #{x}`, String.raw`date'\' || $1`, ["x"]],
  ["a$b$ + #{x} + c$b$", "a$b$ + $1 + c$b$", ["x"]],
  ["-- it's\n#{x}", "-- it's\n$1", ["x"]],
])("%j binds its parameters", (written, sql, names) => {
  expect(parseSql(written)).toMatchObject({ sql, names });
});

test.each([
  "'#{x}'",
  "'it''s #{x}; $1'",
  String.raw`E'\' #{x}'`,
  '"#{x}"',
  "1 -- #{x} ${y}",
  "1 /* /* #{x} */ #{y} */",
  "$$ ' #{x} ${y} $$",
  '$${"a": 1}$$',
  "$a$ $$ #{x} $a$",
  `'{"price": "\${ 1 }"}'`,
])("select %s is left alone", (text) => {
  expect(parseSql(`select ${text}`)).toMatchObject({ sql: `select ${text}`, names: [] });
});

test.each([
  ["order by ${column}", "has ${column}, which would splice text into the SQL"],
  ["from log_${year}", "has ${year}, which would splice text into the SQL"],
  ["like '%${name}%'", "has ${name}, which would splice text into the SQL"],
  ["like '${ 1 } ${name}'", "has ${name}, which would splice text into the SQL"],
  ["id = $1", "has the numbered parameter $1"],
  ["#{id,jdbcType=INT}", "has #{id,jdbcType=INT}, which names no parameter"],
  ["#{}", "has #{}, which names no parameter"],
  ["id = #{id", "never closes what starts with #{id"],
  ["'open", "never closes what starts with 'open"],
  ["/* /* */", "never closes what starts with /* /* */"],
  ["$a$ $b$", "never closes what starts with $a$ $b$"],
  ["select 1; select 2", "has several statements"],
  [" -- nothing", "has empty SQL"],
])("%j is refused", (written, message) => {
  expect(() => parseSql(written)).toThrow(message);
});

test.each([
  ["insert into t values (1) RETURNING id", true],
  ["insert into t values ('returning') -- returning", false],
  ["with d as (delete from a returning *) insert into b select * from d", false],
])("whether %j returns rows is %s", (written, hasReturning) => {
  expect(parseSql(written).hasReturning).toBe(hasReturning);
});
