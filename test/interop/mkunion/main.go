package main

import (
	"github.com/widmogrod/mkunion/x/shared"

	"interop/gopeer"
	"interop/mkunion/scene"
	"interop/mkunion/shapes"
)

func pointer[T any](value T) *T { return &value }

func shape(t *gopeer.Tape) shapes.Shape {
	switch t.Int() {
	case 0:
		return &shapes.Circle{Radius: t.Float(), Caption: gopeer.Optional(t, t.Text)}
	case 1:
		return &shapes.Photo{ID: t.Uint64(), TakenAt: t.Time(), Pixels: t.Bytes()}
	case 2:
		return &shapes.Blank{}
	case 3:
		return pointer(shapes.Label(t.Text()))
	case 4:
		return pointer(shapes.Serial(t.Int64()))
	case 5:
		return pointer(shapes.Curve(gopeer.List(t, t.Float)))
	default:
		return pointer(shapes.Legend(gopeer.Map(t, t.Text)))
	}
}

func tree[A any](t *gopeer.Tape, depth int, leaf func() A) scene.Tree[A] {
	if depth > 0 && t.Flag() {
		return &scene.Branch[A]{Left: tree(t, depth-1, leaf), Right: tree(t, depth-1, leaf)}
	}
	return &scene.Leaf[A]{Value: leaf()}
}

func intTree(t *gopeer.Tape) scene.Tree[int64] { return tree(t, 4, t.Int64) }

func wholeScene(t *gopeer.Tape) scene.Scene {
	next := func() shapes.Shape { return shape(t) }
	nextOrNil := func() shapes.Shape {
		if t.Flag() {
			return next()
		}
		return nil
	}
	return scene.Scene{
		Focus:  nextOrNil(),
		Shapes: gopeer.List(t, next),
		ByName: gopeer.Map(t, nextOrNil),
		Layers: tree(t, 2, next),
	}
}

func main() {
	trees := gopeer.NewCase(intTree, scene.TreeToJSON[int64], scene.TreeFromJSON[int64])
	gopeer.Serve(map[string]gopeer.Case{
		"Shape":   gopeer.NewCase(shape, shapes.ShapeToJSON, shapes.ShapeFromJSON),
		"IntTree": trees,
		"Tree":    trees,
		"Scene":   gopeer.NewCase(wholeScene, shared.JSONMarshal[scene.Scene], shared.JSONUnmarshal[scene.Scene]),
	})
}
