// npm runs this after `npm install`, before `npm pack`, and in its own clone when installing from a git URL.
import { chmodSync, existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { ROOT, build, canBuild, install } from './setup.js'

/**
 * With `-g` and a git URL, npm means to install the build tools in its clone. That inner install inherits `-g`,
 * and instead links the package's global folder to the clone, which is then deleted with all that was put in it.
 * Once the inner install is over, this puts a real folder back. The dependencies arrive only after that, because
 * package.json has `bundleDependencies`: npm unpacks such a package before anything that goes inside it.
 */
function undoLinkToClone() {
  const { npm_config_global_prefix: prefix, npm_package_name: name, _PACOTE_NO_PREPARE_: inner } = process.env
  if (!prefix || !name || inner || !basename(ROOT).startsWith('git-clone')) return
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name)
  if (!existsSync(folder) || realpathSync(folder) !== ROOT) return
  unlinkSync(folder)
  mkdirSync(folder)
  // The inner install also linked the command, so npm will think that it has already done this.
  chmodSync(join(ROOT, 'dist/main/cli.cjs'), 0o755)
}

if (!canBuild()) await install()
await build()
undoLinkToClone()
