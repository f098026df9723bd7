// Writes the generated page of the manual.
import { writeFileAtomically } from "../runtime/files/atomic-write.ts";
import { packagePath } from "../runtime/package-path.ts";
import { enginePage } from "../runtime/reference/engine-page.ts";

writeFileAtomically(packagePath("docs", "engine.md"), enginePage());
