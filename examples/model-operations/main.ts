import { clone, create, equals, navigate, serializeToBytes } from "xsdbind/runtime";
import { formatIssue, validate } from "xsdbind/runtime";
import { fromBinary, fromJson, toBinary, toJson } from "xsdbind/runtime";
import { Member, Team, teamElement, TeamSchema } from "./generated/index.js";

const team = create(TeamSchema, { member: [{ id: "m1", rate: "8.00" }] });
const member = new Member({ id: "m1", rate: "8.00" });
const same = new Team({ member: [member] });
console.log("created alike:", equals(team, same));

const copy = clone(team);
const trainee = clone(member, { id: "m2", mentor: "m1" });
team.member.push(trainee);
console.log("members in the copy:", copy.member.length);

const index = navigate(teamElement, team);
for (const { id, mentor } of index.findAll(Member)) {
  if (mentor) console.log(id, "learns from", index.byId(mentor, Member)?.id);
}

const json = JSON.stringify(toJson(teamElement, team));
const fromText = fromJson(teamElement, JSON.parse(json));
const fromBytes = fromBinary(teamElement, toBinary(teamElement, team));
console.log("restored alike:", equals(team, fromText), equals(team, fromBytes));

const bytes = serializeToBytes(teamElement, team, { encoding: "windows-1251" });
const result = teamElement["~standard"].validate(bytes);
if (result.issues) console.log(result.issues);
else console.log(result.value.member.length);

const text = '<team>\n  <member id="m1" rate="12,90"/>\n</team>';
for (const issue of validate(teamElement, text)) console.log(formatIssue(issue, text, "team.xml"));
