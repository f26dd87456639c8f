package main

import (
	"encoding/json"
	"time"

	"github.com/lovromazgon/jsonpoly"
)

// Figure is told apart by two tags, one of them a number.
type Figure interface{ Tags() FigureTags }

type FigureJSON = jsonpoly.Container[Figure, *FigureTags]

type FigureTags struct {
	Kind      string `json:"kind"`
	Dimension int    `json:"dimension"`
}

type Disc struct {
	Centre [2]float64 `json:"centre"`
	Label  string     `json:"label"`
}

type Sphere struct {
	Centre  [3]float64 `json:"centre"`
	Texture []byte     `json:"texture"`
}

type Grid struct {
	CellCount uint64    `json:"cell-count"`
	Offsets   []int64   `json:"offsets"`
	DrawnAt   time.Time `json:"drawn-at"`
	Note      *string   `json:"note"`
}

type Origin struct{}

type UnknownFigure struct {
	tags FigureTags
	json.RawMessage
}

func (Disc) Tags() FigureTags            { return FigureTags{"ball", 2} }
func (Sphere) Tags() FigureTags          { return FigureTags{"ball", 3} }
func (Grid) Tags() FigureTags            { return FigureTags{"grid", 2} }
func (Origin) Tags() FigureTags          { return FigureTags{"origin", 0} }
func (u UnknownFigure) Tags() FigureTags { return u.tags }

func (t *FigureTags) Set(figure Figure) { *t = figure.Tags() }

func (t *FigureTags) Get() Figure {
	for _, known := range []Figure{Disc{}, Sphere{}, Grid{}, Origin{}} {
		if known.Tags() == *t {
			return known
		}
	}
	return UnknownFigure{tags: *t}
}

type Drawing struct {
	Cover   *FigureJSON           `json:"cover"`
	Figures []FigureJSON          `json:"figures"`
	ByName  map[string]FigureJSON `json:"by-name"`
}

// Signal has one tag, and a catch-all type that keeps only the tag.
type Signal interface{ Type() string }

type SignalJSON = jsonpoly.Container[Signal, *SignalTag]

type SignalTag struct {
	Type string `json:"type"`
}

type Ping struct {
	Sequence int64 `json:"sequence"`
}

type UnknownSignal struct{ name string }

func (Ping) Type() string            { return "ping" }
func (u UnknownSignal) Type() string { return u.name }

func (t *SignalTag) Set(signal Signal) { t.Type = signal.Type() }

func (t *SignalTag) Get() Signal {
	if t.Type == "ping" {
		return Ping{}
	}
	return UnknownSignal{t.Type}
}
