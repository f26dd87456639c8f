// The Go side of bench/go.mjs, which builds it in the module of test/interop.
//
// It reads messages up to a blank line, and answers each with the text that the library writes
// for it. Then it answers each "unmarshal" or "marshal" with the milliseconds that one pass takes.
package main

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"time"

	"interop/bench/events"
	"interop/bench/poly"
)

// Long enough for a round to pay its share of garbage collection.
const roundTime = 100 * time.Millisecond

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func timePass[In, Out any](inputs []In, run func(In) (Out, error)) float64 {
	start, passes := time.Now(), 0
	for ; time.Since(start) < roundTime; passes++ {
		for _, input := range inputs {
			must(run(input))
		}
	}
	return time.Since(start).Seconds() * 1000 / float64(passes)
}

func serve[T any](read func([]byte) (T, error), write func(T) ([]byte, error)) {
	var texts [][]byte
	var values []T
	lines := bufio.NewScanner(os.Stdin)
	for lines.Scan() && len(lines.Bytes()) > 0 {
		text := bytes.Clone(lines.Bytes())
		value := must(read(text))
		texts, values = append(texts, text), append(values, value)
		fmt.Printf("%s\n", must(write(value)))
	}
	for lines.Scan() {
		if lines.Text() == "unmarshal" {
			fmt.Println(timePass(texts, read))
		} else {
			fmt.Println(timePass(values, write))
		}
	}
}

func main() {
	switch os.Args[1] {
	case "jsonpoly":
		// Its methods are called directly: json.Unmarshal and json.Marshal would scan the text once more.
		read := func(text []byte) (message poly.Container, err error) {
			err = message.UnmarshalJSON(text)
			return
		}
		serve(read, poly.Container.MarshalJSON)
	case "mkunion":
		serve(events.MessageFromJSON, events.MessageToJSON)
	}
}
