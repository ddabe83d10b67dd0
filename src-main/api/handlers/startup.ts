import { join } from 'node:path'
import type { startupCalls } from '../../../shared/ipc/calls/startup'
import { Refusal } from '../../../shared/support/errors'
import { msg } from '../../../shared/support/messages/message'
import { makeStartupFolder } from '../../startup/make-folder'
import { earlierFiles, saveFolder, zipFolder } from '../../startup/save-folder'
import type { ApiContext, HandlersFor } from '../context'

const FOLDER_NAME = 'pole-display-greeting'

export function startupHandlers({ services, desktop }: ApiContext): HandlersFor<typeof startupCalls> {
  return {
    'startup.review': async (request) => (await makeStartupFolder(services, request)).warnings,
    async 'startup.save'(request) {
      if (!desktop) throw new Refusal(msg('file.needsDesktop'))
      const { files } = await makeStartupFolder(services, request)
      const chosen = await desktop.chooseFolder()
      if (chosen === undefined) return undefined
      // Choosing the earlier start-up folder itself means replacing it.
      const folder = (await earlierFiles(chosen)).length > 0 ? chosen : join(chosen, FOLDER_NAME)
      await saveFolder(folder, files)
      return folder
    },
    async 'startup.zip'(request) {
      const { files } = await makeStartupFolder(services, request)
      return { name: `${FOLDER_NAME}.zip`, bytes: zipFolder(FOLDER_NAME, files) }
    },
  }
}
