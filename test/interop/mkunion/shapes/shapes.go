package shapes

import "time"

//go:tag mkunion:"Shape"
type (
	Circle struct {
		Radius  float64
		Caption *string
	}
	Photo struct {
		ID      uint64
		TakenAt time.Time
		Pixels  []byte
	}
	Blank  struct{}
	Label  string
	Serial int64
	Curve  []float64
	Legend map[string]string
)
