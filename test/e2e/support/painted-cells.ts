import { CELL_WIDTH, MARGIN_X, MARGIN_Y } from '../../../shared/reports/dot-layout'

/** The 40 cells of a glowing display as dot art, read from the pixels on its canvas. */
export function paintedCells(display) {
  return display.locator('canvas').evaluate(
    (canvas, [cellWidth, marginX, marginY]) => {
      const times = (length, make) => Array.from({ length }, (_, index) => make(index))
      const { data, width, height } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height)
      const pitch = width / (20 * cellWidth)
      function isLit(cell, x, y) {
        const left = Math.floor(((cell % 20) * cellWidth + marginX + x + 0.4) * pitch)
        const top = Math.floor((cell < 20 ? 0 : height / 2) + (marginY + y + 0.4) * pitch)
        const [, green, , alpha] = data.subarray((top * width + left) * 4)
        return green > 200 && alpha > 200
      }
      return times(40, (cell) => times(7, (y) => times(5, (x) => (isLit(cell, x, y) ? '#' : '.')).join('')))
    },
    [CELL_WIDTH, MARGIN_X, MARGIN_Y],
  )
}
