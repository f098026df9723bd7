import { addTag } from "../../engine/tags.ts";
import type { Bench } from "../dynamic/bench.ts";
import { type Script, skip } from "../dynamic/play.ts";
import { castOf, type Subject } from "../dynamic/subjects.ts";
import { runTrial } from "../dynamic/trials.ts";
import type { Scene } from "../request.ts";

/** Gives each entity the tags of its twin on the server, from which a client builds its replicas. */
const replicate: Script = (world, focus, cast) => {
  for (const [index, subject] of cast.entries()) {
    const guid = world.askHost("check/scene", "guid_of", index + 1) as number | undefined;
    const entity = world.engine.entities.get(guid ?? -1);
    if (!entity?.valid) continue;
    focus(subject);
    for (const tag of subject.survey?.tags ?? []) addTag(world.engine, entity, tag);
    world.guard(() => world.vm.callGlobal("ReplicateEntity", guid));
  }
  focus();
  world.advance(0.5);
  skip(world, 10);
};

/** `onServer` is what a server made of the subjects. It sends a client only the networked ones. */
export function spawnOnClient(bench: Bench, scene: Scene, onServer: readonly Subject[]): void {
  const { inquiry } = bench;
  inquiry.progress("client", "spawning");
  const subjects = castOf(bench.clean(), inquiry.request.prefabs).subjects.flatMap((subject) => {
    const survey = onServer.find(({ name }) => name === subject.name)?.survey;
    return survey?.isNetworked || (!survey && !subject.isOwn) ? [{ ...subject, survey }] : [];
  });
  if (!scene.option) inquiry.count("client", "prefab", subjects.length);
  const trial = { scene, doing: "a client was receiving it", script: replicate };
  let failed = runTrial(bench, trial, subjects);
  while (failed && bench.reopen()) failed = runTrial(bench, trial, failed);
}
