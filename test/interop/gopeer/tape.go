// Package gopeer is what the Go programs share: the tape and the line protocol (see ../README.md).
package gopeer

import (
	"encoding/hex"
	"math"
	"strconv"
	"time"
)

// Tape hands out the leaves and choices that a value is built from.
type Tape struct {
	tokens []string
	// Native keeps what JavaScript does not hold: nil collections, nanoseconds and time zones.
	Native bool
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func (t *Tape) next() string {
	token := t.tokens[0]
	t.tokens = t.tokens[1:]
	return token
}

func (t *Tape) Int64() int64   { return must(strconv.ParseInt(t.next(), 10, 64)) }
func (t *Tape) Uint64() uint64 { return must(strconv.ParseUint(t.next(), 10, 64)) }
func (t *Tape) Int() int       { return int(t.Int64()) }
func (t *Tape) Flag() bool     { return t.Int() == 1 }
func (t *Tape) Float() float64 { return math.Float64frombits(t.Uint64()) }
func (t *Tape) Text() string   { return string(t.Bytes()) }

func (t *Tape) Bytes() []byte {
	bytes := must(hex.DecodeString(t.next()[1:]))
	if len(bytes) == 0 && t.Native {
		return nil
	}
	return bytes
}

func (t *Tape) Time() time.Time {
	instant, nanos, offset := time.UnixMilli(t.Int64()), t.Int64(), t.Int()
	if !t.Native {
		return instant.UTC()
	}
	return instant.Add(time.Duration(nanos)).In(time.FixedZone("", offset*60))
}

func List[T any](t *Tape, item func() T) []T {
	length := t.Int()
	if length < 0 && t.Native {
		return nil
	}
	items := []T{}
	for range length {
		items = append(items, item())
	}
	return items
}

func Map[T any](t *Tape, item func() T) map[string]T {
	length := t.Int()
	if length < 0 && t.Native {
		return nil
	}
	items := map[string]T{}
	for range length {
		key := t.Text()
		items[key] = item()
	}
	return items
}

func Optional[T any](t *Tape, item func() T) *T {
	if !t.Flag() {
		return nil
	}
	value := item()
	return &value
}
