package scene

import "interop/mkunion/shapes"

//go:tag mkunion:"Tree[A]"
type (
	Branch[A any] struct{ Left, Right Tree[A] }
	Leaf[A any]   struct{ Value A }
)

// mkunion registers only the instances of a generic union that it sees in the package.
var _ Tree[int64]

//go:tag serde:"json"
type Scene struct {
	Focus  shapes.Shape
	Shapes []shapes.Shape
	ByName map[string]shapes.Shape
	Layers Tree[shapes.Shape]
}
