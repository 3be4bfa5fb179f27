import { join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

const root = join(import.meta.dirname, '..');

/** Writes index.d.ts: the types of src/index.ts in one file, which imports nothing but zod's. */
export async function writeDeclarations(folder: string): Promise<void> {
  const build = await rollup({
    input: join(root, 'src', 'index.ts'),
    external: ['zod', /^node:/],
    // Leaves out the imports of modules that give the library none of its types.
    treeshake: { moduleSideEffects: false },
    plugins: [dts({ tsconfig: join(root, 'tsconfig.json') })],
  });
  await build.write({ file: join(folder, 'index.d.ts'), format: 'es' });
  await build.close();
}
