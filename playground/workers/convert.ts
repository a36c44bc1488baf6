// The rewriter, which is loaded only when a visitor asks to convert.
import { convertPiece, convertProgram } from "./conversion";
import type { ConverterMethods } from "./messages";
import { serve } from "./serve";

serve<ConverterMethods>({ convertProgram, convertPiece });
