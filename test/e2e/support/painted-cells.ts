import { CELL_WIDTH, MARGIN_X, MARGIN_Y } from '../../../shared/reports/dot-layout'

/** The 40 cells of a glowing display as dot art, read from the pixels on its canvases. */
export function paintedCells(display) {
  return display.locator('canvas').evaluateAll(
    (tiles, [cellWidth, marginX, marginY]) =>
      tiles.flatMap((tile) => {
        const times = (length, make) => Array.from({ length }, (_, index) => make(index))
        const cells = 40 / tiles.length
        const pitch = tile.width / (cells * cellWidth)
        const greenAt = (x, y) =>
          tile.getContext('2d').getImageData((marginX + x + 0.4) * pitch, (marginY + y + 0.4) * pitch, 1, 1)
            .data[1]
        return times(cells, (cell) =>
          times(7, (y) => times(5, (x) => (greenAt(cell * cellWidth + x, y) > 200 ? '#' : '.')).join('')),
        )
      }),
    [CELL_WIDTH, MARGIN_X, MARGIN_Y],
  )
}
