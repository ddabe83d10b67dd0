import type { Catalog } from '../../translator'
import animation from './animation.json' with { type: 'json' }
import bench from './bench.json' with { type: 'json' }
import characters from './characters.json' with { type: 'json' }
import core from './core.json' with { type: 'json' }
import devices from './devices.json' with { type: 'json' }
import rollout from './rollout.json' with { type: 'json' }
import settings from './settings.json' with { type: 'json' }
import window from './window.json' with { type: 'json' }

export const catalog: Catalog = {
  ...core,
  ...devices,
  ...window,
  ...characters,
  ...animation,
  ...settings,
  ...rollout,
  ...bench,
}
