import { Box, Transform } from "ink";
import { type ReactElement, useContext } from "react";
import { LooksContext } from "./looks-context.js";
import { clip } from "./text/fit.js";
import { paint } from "./text/paint.js";
import type { Span } from "./text/span.js";

interface Props {
  readonly rows: readonly (readonly Span[])[];
  readonly width: number;
  readonly height?: number;
}

/**
 * A block of styled rows. Ink keeps every string that it has measured for ever, so it is given
 * a placeholder to measure, and the rows take that one's place as the frame is written.
 */
export function Rows({ rows, width, height = rows.length }: Props): ReactElement {
  const looks = useContext(LooksContext);
  return (
    <Box flexDirection="column" flexShrink={0} width={width} height={height}>
      {rows.slice(0, height).map((spans, index) => (
        <Transform key={index} transform={() => paint(clip(spans, width), looks)}>
          {"."}
        </Transform>
      ))}
    </Box>
  );
}
