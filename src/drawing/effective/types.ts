import type { Color } from '../color.js';
import type { FillBlendMode, PresetShadowType } from '../effect-enums.js';
import type {
  GradientDirection,
  GradientShape,
  PatternStyle,
  PictureFillMode,
  RectangleAlignment,
  TileFlip,
} from '../fill-enums.js';
import type { PPImage } from '../images/pp-image.js';
import type {
  LineAlignment,
  LineArrowheadLength,
  LineArrowheadStyle,
  LineArrowheadWidth,
  LineCapStyle,
  LineDashStyle,
  LineJoinStyle,
  LineStyle,
} from '../line-enums.js';

/** A rectangle as its distances from the edges of another, in percent of that one's size. Negative is outside. */
export interface EffectiveInsets {
  /** From the left edge. */
  readonly left: number;
  /** From the top edge. */
  readonly top: number;
  /** From the right edge. */
  readonly right: number;
  /** From the bottom edge. */
  readonly bottom: number;
}

/** A colour at a place in a gradient. */
export interface EffectiveGradientStop {
  /** The place, from 0 to 1. */
  readonly position: number;
  /** The colour there. */
  readonly color: Color;
}

/** A gradient as it is shown. */
export interface EffectiveGradient {
  /** How it spreads. */
  readonly gradientShape: GradientShape;
  /** Where it starts, if that is a corner or the centre. */
  readonly gradientDirection: GradientDirection | undefined;
  /** The direction of a linear gradient, in degrees clockwise from left-to-right. */
  readonly linearGradientAngle: number;
  /** Whether the angle is stretched with the shape. */
  readonly linearGradientScaled: boolean;
  /** How the gradient is mirrored where it repeats. */
  readonly tileFlip: TileFlip;
  /** The stops, by rising position. There are at least two. */
  readonly gradientStops: readonly EffectiveGradientStop[];
  /** The area that has the first stop's colour, in a gradient that is not linear. */
  readonly focusRectangle: EffectiveInsets;
  /** The area of the shape that the gradient spans. */
  readonly tileRectangle: EffectiveInsets;
}

/** A pattern as it is shown. */
export interface EffectivePattern {
  /** The pattern. */
  readonly patternStyle: Exclude<PatternStyle, 'unknown'>;
  /** The colour of its marks. */
  readonly foreColor: Color;
  /** The colour between them. */
  readonly backColor: Color;
}

/** An image and its adjustments. */
export interface EffectivePicture {
  /** The image; the SVG where there is one. */
  readonly image: PPImage | undefined;
  /** The image for a reader that cannot draw SVG. */
  readonly rasterImage: PPImage | undefined;
  /** The address of a linked image. */
  readonly linkPathLong: string | undefined;
  /** The opacity, in percent. */
  readonly alpha: number;
  /** Whether it is shown in shades of grey. */
  readonly grayscale: boolean;
  /** The change in brightness, in percent from -100 to 100. */
  readonly brightness: number;
  /** The change in contrast, in percent from -100 to 100. */
  readonly contrast: number;
  /** If it is shown in black and white, the luminance in percent from which a pixel is white. */
  readonly biLevelThreshold: number | undefined;
  /** If it is recoloured, what black and white become. */
  readonly duotone: readonly [Color, Color] | undefined;
  /** A colour that is replaced, most often by a transparent one. */
  readonly colorChange: { readonly from: Color; readonly to: Color } | undefined;
}

/** A picture fill as it is shown. */
export interface EffectivePictureFill {
  /** The image and its adjustments. */
  readonly picture: EffectivePicture;
  /** Whether it is stretched or tiled. */
  readonly pictureFillMode: PictureFillMode;
  /** The resolution that sizes a tile, if not the image's own. */
  readonly dpi: number | undefined;
  /** What is cut from the left, in percent of the image. */
  readonly cropLeft: number;
  /** What is cut from the top, in percent of the image. */
  readonly cropTop: number;
  /** What is cut from the right, in percent of the image. */
  readonly cropRight: number;
  /** What is cut from the bottom, in percent of the image. */
  readonly cropBottom: number;
  /** The gap to the left of a stretched picture, in percent of the shape. */
  readonly stretchOffsetLeft: number;
  /** The gap above a stretched picture, in percent of the shape. */
  readonly stretchOffsetTop: number;
  /** The gap to the right of a stretched picture, in percent of the shape. */
  readonly stretchOffsetRight: number;
  /** The gap below a stretched picture, in percent of the shape. */
  readonly stretchOffsetBottom: number;
  /** How far the tiles are moved to the right, in points. */
  readonly tileOffsetX: number;
  /** How far the tiles are moved down, in points. */
  readonly tileOffsetY: number;
  /** The width of a tile, in percent of the image's. */
  readonly tileScaleX: number;
  /** The height of a tile, in percent of the image's. */
  readonly tileScaleY: number;
  /** Where the first tile lies. */
  readonly tileAlignment: RectangleAlignment;
  /** Which way every other tile is mirrored. */
  readonly tileFlip: TileFlip;
}

/** A fill as it is shown. `fillType` says which one of the other members it has, and narrows the type. */
export type EffectiveFill = {
  /** Whether the fill turns with the shape. */
  readonly rotateWithShape: boolean;
  /** The colour of a solid fill. */
  readonly solidFillColor?: Color;
  /** The gradient of a gradient fill. */
  readonly gradientFormat?: EffectiveGradient;
  /** The pattern of a pattern fill. */
  readonly patternFormat?: EffectivePattern;
  /** The picture of a picture fill. */
  readonly pictureFillFormat?: EffectivePictureFill;
} & (
  | { readonly fillType: 'none' }
  | { readonly fillType: 'solid'; readonly solidFillColor: Color }
  | { readonly fillType: 'gradient'; readonly gradientFormat: EffectiveGradient }
  | { readonly fillType: 'pattern'; readonly patternFormat: EffectivePattern }
  | { readonly fillType: 'picture'; readonly pictureFillFormat: EffectivePictureFill }
);

/** A line as it is shown. */
export interface EffectiveLine {
  /** What it is drawn with. There is no line if `fillType` is `NO_FILL`. */
  readonly fillFormat: EffectiveFill;
  /** The width, in points. */
  readonly width: number;
  /** The dashes. */
  readonly dashStyle: LineDashStyle;
  /** The lengths of dash, gap, dash, gap… in line widths, for preset dashes too. Empty for a solid line. */
  readonly customDashPattern: readonly number[];
  /** How the line ends. */
  readonly capStyle: LineCapStyle;
  /** The strokes that make it up. */
  readonly style: LineStyle;
  /** Where it lies on the outline. */
  readonly alignment: LineAlignment;
  /** How it turns a corner. */
  readonly joinStyle: LineJoinStyle;
  /** The longest mitre, in percent of the width. */
  readonly miterLimit: number;
  /** The arrowhead at the start. */
  readonly beginArrowheadStyle: LineArrowheadStyle;
  /** The width of the arrowhead at the start. */
  readonly beginArrowheadWidth: LineArrowheadWidth;
  /** The length of the arrowhead at the start. */
  readonly beginArrowheadLength: LineArrowheadLength;
  /** The arrowhead at the end. */
  readonly endArrowheadStyle: LineArrowheadStyle;
  /** The width of the arrowhead at the end. */
  readonly endArrowheadWidth: LineArrowheadWidth;
  /** The length of the arrowhead at the end. */
  readonly endArrowheadLength: LineArrowheadLength;
}

/** A shadow as it is shown. */
export interface EffectiveShadow {
  /** The width of the blurred edge, in points. */
  readonly blurRadius: number;
  /** The direction of the offset, in degrees clockwise from the right. */
  readonly direction: number;
  /** The length of the offset, in points. */
  readonly distance: number;
  /** The colour. */
  readonly shadowColor: Color;
}

/** How an outer shadow or a reflection is scaled and skewed. */
export interface EffectiveProjection {
  /** The point that stays put. */
  readonly rectangleAlign: RectangleAlignment;
  /** The horizontal skew, in degrees. */
  readonly skewHorizontal: number;
  /** The vertical skew, in degrees. */
  readonly skewVertical: number;
  /** The width, in percent of the shape's. */
  readonly scaleHorizontal: number;
  /** The height, in percent of the shape's. Negative is upside down. */
  readonly scaleVertical: number;
  /** Whether it turns with the shape. */
  readonly rotateShadowWithShape: boolean;
}

/** A reflection as it is shown. */
export interface EffectiveReflection extends Omit<EffectiveShadow, 'shadowColor'>, EffectiveProjection {
  /** Where the fade starts, in percent. */
  readonly startPosAlpha: number;
  /** Where the fade ends, in percent. */
  readonly endPosAlpha: number;
  /** The opacity at the start, in percent. */
  readonly startReflectionOpacity: number;
  /** The opacity at the end, in percent. */
  readonly endReflectionOpacity: number;
  /** The direction of the fade, in degrees clockwise from the right. */
  readonly fadeDirection: number;
}

/** The effects that are shown. Radii are in points. */
export interface EffectiveEffects {
  /** Whether there are none. */
  readonly isNoEffects: boolean;
  /** The blur. */
  readonly blurEffect?: { readonly radius: number; readonly grow: boolean } | undefined;
  /** The second fill. */
  readonly fillOverlayEffect?: { readonly fillFormat: EffectiveFill; readonly blend: FillBlendMode } | undefined;
  /** The halo. */
  readonly glowEffect?: { readonly radius: number; readonly color: Color } | undefined;
  /** The shadow inside the outline. */
  readonly innerShadowEffect?: EffectiveShadow | undefined;
  /** The shadow behind. */
  readonly outerShadowEffect?: (EffectiveShadow & EffectiveProjection) | undefined;
  /** The ready-made shadow. */
  readonly presetShadowEffect?: (EffectiveShadow & { readonly preset: PresetShadowType }) | undefined;
  /** The mirror image. */
  readonly reflectionEffect?: EffectiveReflection | undefined;
  /** The fading edge. */
  readonly softEdgeEffect?: { readonly radius: number } | undefined;
}

/** A background as it is shown. */
export interface EffectiveBackground {
  /** Its fill. */
  readonly fillFormat: EffectiveFill;
  /** Its effects. */
  readonly effectFormat: EffectiveEffects;
}
