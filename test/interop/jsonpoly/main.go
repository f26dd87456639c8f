package main

import (
	"encoding/json"
	"fmt"

	"interop/gopeer"
)

func figure(t *gopeer.Tape) FigureJSON {
	switch t.Int() {
	case 0:
		return FigureJSON{Value: Disc{[2]float64{t.Float(), t.Float()}, t.Text()}}
	case 1:
		return FigureJSON{Value: Sphere{[3]float64{t.Float(), t.Float(), t.Float()}, t.Bytes()}}
	case 2:
		return FigureJSON{Value: Grid{t.Uint64(), gopeer.List(t, t.Int64), t.Time(), gopeer.Optional(t, t.Text)}}
	case 3:
		return FigureJSON{Value: Origin{}}
	case 4:
		return unknownFigure(t, FigureTags{"knot", 3})
	default:
		return unknownFigure(t, FigureTags{"ball", 4})
	}
}

// jsonpoly writes the tags and then the raw text, but reads the whole object into that text.
// So a figure that it has read and passes on carries its tags twice.
func unknownFigure(t *gopeer.Tape, tags FigureTags) FigureJSON {
	head := fmt.Sprintf(`"kind":%q,"dimension":%d,`, tags.Kind, tags.Dimension)
	body := fmt.Sprintf(`"id":%d,"scale":1.50`, t.Uint64())
	if passedOn := t.Flag(); passedOn {
		body = head + body
	}
	if !t.Native {
		body = head + body
	}
	return FigureJSON{Value: UnknownFigure{tags, json.RawMessage("{" + body + "}")}}
}

func drawing(t *gopeer.Tape) Drawing {
	next := func() FigureJSON { return figure(t) }
	return Drawing{gopeer.Optional(t, next), gopeer.List(t, next), gopeer.Map(t, next)}
}

func signal(t *gopeer.Tape) SignalJSON {
	if t.Flag() {
		return SignalJSON{Value: Ping{t.Int64()}}
	}
	return SignalJSON{Value: UnknownSignal{"x-" + t.Text()}}
}

func newCase[T any](build func(*gopeer.Tape) T) gopeer.Case {
	write := func(value T) ([]byte, error) { return json.Marshal(value) }
	read := func(text []byte) (value T, err error) {
		err = json.Unmarshal(text, &value)
		return
	}
	return gopeer.NewCase(build, write, read)
}

func main() {
	gopeer.Serve(map[string]gopeer.Case{
		"Figure":  newCase(figure),
		"Drawing": newCase(drawing),
		"Signal":  newCase(signal),
	})
}
