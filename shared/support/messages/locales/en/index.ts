import animation from './animation.json' with { type: 'json' }
import bench from './bench.json' with { type: 'json' }
import characters from './characters.json' with { type: 'json' }
import cli from './cli.json' with { type: 'json' }
import conformance from './conformance.json' with { type: 'json' }
import connect from './connect.json' with { type: 'json' }
import core from './core.json' with { type: 'json' }
import devices from './devices.json' with { type: 'json' }
import diagnose from './diagnose.json' with { type: 'json' }
import files from './files.json' with { type: 'json' }
import find from './find.json' with { type: 'json' }
import letters from './letters.json' with { type: 'json' }
import lint from './lint.json' with { type: 'json' }
import models from './models.json' with { type: 'json' }
import plan from './plan.json' with { type: 'json' }
import records from './records.json' with { type: 'json' }
import rollout from './rollout.json' with { type: 'json' }
import settings from './settings.json' with { type: 'json' }
import startup from './startup.json' with { type: 'json' }
import traffic from './traffic.json' with { type: 'json' }
import usb from './usb.json' with { type: 'json' }
import window from './window.json' with { type: 'json' }
import write from './write.json' with { type: 'json' }

export const catalog = {
  ...animation,
  ...bench,
  ...characters,
  ...cli,
  ...conformance,
  ...connect,
  ...core,
  ...devices,
  ...diagnose,
  ...files,
  ...find,
  ...letters,
  ...lint,
  ...models,
  ...plan,
  ...records,
  ...rollout,
  ...settings,
  ...startup,
  ...traffic,
  ...usb,
  ...window,
  ...write,
}
