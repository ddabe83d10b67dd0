import { usbModeOf } from '../../../shared/devices/port'
import { otherMode } from '../../../shared/devices/usb-switch'
import type { usbCalls } from '../../../shared/ipc/calls/usb'
import { findModel } from '../../../shared/models/registry'
import { checkSize } from '../../../shared/support/limits'
import { checkModel } from '../../devices/choose-recipe'
import { recipeFiles } from '../../storage/documents'
import { inFile } from '../../storage/files'
import type { ApiContext, HandlersFor } from '../context'

export function usbHandlers({ services, tasks, emit }: ApiContext): HandlersFor<typeof usbCalls> {
  const { usb, recipes } = services
  return {
    'usb.situation': async ({ port, model }) => ({
      ...(await usb.survey(model))(port),
      recipe: findModel(model).usbSwitch && (await recipes.of(model)),
      caution: await usb.cautionFor(port, otherMode(usbModeOf(port))),
    }),
    'usb.parseRecipe': ({ file, model }) => checkModel(recipeFiles.parse(file.name, file.bytes), model),
    async 'usb.learn'({ file: { name, bytes }, model, devices }) {
      checkSize('capture', name, bytes.length)
      const { learnSwitch } = await import('../../../shared/learn-switch/learn-switch')
      return inFile(name, () => learnSwitch(bytes, model, new Date(), devices))
    },
    'usb.rememberRecipe': ({ recipe }) => recipes.remember(recipe).then(() => undefined),
    'usb.forgetRecipe': ({ model }) => recipes.forget(model),
    'usb.switch': ({ task, ...request }) =>
      tasks.run(task, (signal) =>
        usb.switchMode({
          ...request,
          signal,
          onPhase: (progress) => emit('usb.phase', { task, progress }),
        }),
      ),
  }
}
