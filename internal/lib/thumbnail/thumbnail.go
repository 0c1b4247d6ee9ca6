// Package thumbnail makes small pictures of images, within bounded memory.
package thumbnail

import (
	"bytes"
	"context"
	"image"
	"image/color"
	_ "image/gif" // Registers the format.
	"image/jpeg"
	"image/png"
	"io"

	"github.com/bep/imagemeta"
	lru "github.com/hashicorp/golang-lru/v2"
	_ "golang.org/x/image/bmp" // Registers the format.
	"golang.org/x/image/draw"
	_ "golang.org/x/image/webp" // Registers the format.

	"github.com/sharetree/sharetree/internal/lib/fault"
)

const (
	// Side is the length of a thumbnail's longer side, in pixels.
	Side = 400
	// A decoded photograph takes 1.5 to 3 bytes a pixel, and other images up to 8.
	maxPhotoPixels = 52_000_000
	maxOtherPixels = 17_000_000
	maxFileBytes   = 64 << 20
	cacheSize      = 256
)

var (
	errNoImage  = fault.Invalid("a thumbnail needs a JPEG, PNG, GIF, WebP or BMP image that is whole")
	errTooLarge = fault.New(fault.LimitExceeded, "that image is too large for a thumbnail")
)

// Thumbnail is an encoded picture.
type Thumbnail struct {
	MediaType string
	Bytes     []byte
}

// Maker makes one thumbnail at a time, and remembers the latest.
type Maker struct {
	slot  chan struct{}
	cache *lru.Cache[string, Thumbnail]
}

// NewMaker returns a maker that remembers nothing yet.
func NewMaker() *Maker {
	cache, _ := lru.New[string, Thumbnail](cacheSize) // It fails only for a size below 1.
	return &Maker{slot: make(chan struct{}, 1), cache: cache}
}

// Has reports whether a thumbnail is remembered, and if so keeps it among the latest.
func (m *Maker) Has(key string) bool {
	_, ok := m.cache.Get(key)
	return ok
}

// Of returns the thumbnail of some content, which key identifies.
func (m *Maker) Of(ctx context.Context, key string, content io.ReadSeeker) (Thumbnail, error) {
	if made, ok := m.cache.Get(key); ok {
		return made, nil
	}
	select {
	case m.slot <- struct{}{}:
		defer func() { <-m.slot }()
	case <-ctx.Done():
		return Thumbnail{}, ctx.Err()
	}
	made, err := render(content)
	if err == nil {
		m.cache.Add(key, made)
	}
	return made, err
}

func render(content io.ReadSeeker) (Thumbnail, error) {
	source, orientation, err := decode(content)
	if err != nil {
		return Thumbnail{}, err
	}
	// A cheap pass does most of the shrinking, and a careful one the rest.
	medium := shrink(source, 3*Side, draw.ApproxBiLinear)
	small := upright(shrink(medium, Side, draw.CatmullRom), orientation)
	var encoded bytes.Buffer
	if small.Opaque() {
		err = jpeg.Encode(&encoded, small, &jpeg.Options{Quality: 82})
		return Thumbnail{"image/jpeg", encoded.Bytes()}, err
	}
	err = png.Encode(&encoded, small)
	return Thumbnail{"image/png", encoded.Bytes()}, err
}

func decode(content io.ReadSeeker) (_ image.Image, orientation int, _ error) {
	size, err := content.Seek(0, io.SeekEnd)
	if err != nil {
		return nil, 0, err
	}
	// A failed seek shows as a failed read.
	rewound := func() io.ReadSeeker {
		_, _ = content.Seek(0, io.SeekStart)
		return content
	}
	header, format, err := image.DecodeConfig(rewound())
	limit := maxOtherPixels
	if format == "jpeg" && header.ColorModel != color.CMYKModel {
		limit = maxPhotoPixels
	}
	switch {
	case err != nil || header.Width == 0 || header.Height == 0:
		return nil, 0, errNoImage
	case size > maxFileBytes || header.Width > limit/header.Height:
		return nil, 0, errTooLarge
	case format == "jpeg":
		orientation = orientationOf(rewound())
	}
	decoded, _, err := image.Decode(rewound())
	if err != nil {
		return nil, 0, errNoImage
	}
	return decoded, orientation, nil
}

// orientationOf reads which way a camera was held, as Exif numbers it. Metadata that is missing or broken gives 0.
func orientationOf(photo io.ReadSeeker) (orientation int) {
	_, _ = imagemeta.Decode(imagemeta.Options{
		R: photo, ImageFormat: imagemeta.JPEG, Sources: imagemeta.EXIF,
		ShouldHandleTag: func(tag imagemeta.TagInfo) bool { return tag.Tag == "Orientation" },
		HandleTag: func(tag imagemeta.TagInfo) error {
			value, _ := tag.Value.(uint16)
			orientation = int(value)
			return imagemeta.ErrStopWalking
		},
	})
	return orientation
}

func shrink(source image.Image, side int, scaler draw.Scaler) *image.RGBA {
	width := source.Bounds().Dx()
	height := source.Bounds().Dy()
	longer := max(width, height, side)
	small := image.NewRGBA(image.Rect(0, 0, max(width*side/longer, 1), max(height*side/longer, 1)))
	scaler.Scale(small, small.Bounds(), source, source.Bounds(), draw.Src, nil)
	return small
}

// upright turns and mirrors a picture as its Exif orientation asks.
func upright(picture *image.RGBA, orientation int) *image.RGBA {
	if orientation < 2 || orientation > 8 {
		return picture
	}
	swap := orientation >= 5
	mirrorX := orientation == 2 || orientation == 3 || orientation == 6 || orientation == 7
	mirrorY := orientation == 3 || orientation == 4 || orientation == 7 || orientation == 8
	width := picture.Bounds().Dx()
	height := picture.Bounds().Dy()
	if swap {
		width, height = height, width
	}
	turned := image.NewRGBA(image.Rect(0, 0, width, height))
	for y := range height {
		for x := range width {
			fromX, fromY := x, y
			if mirrorX {
				fromX = width - 1 - x
			}
			if mirrorY {
				fromY = height - 1 - y
			}
			if swap {
				fromX, fromY = fromY, fromX
			}
			turned.SetRGBA(x, y, picture.RGBAAt(fromX, fromY))
		}
	}
	return turned
}
