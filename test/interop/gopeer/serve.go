package gopeer

import (
	"bufio"
	"fmt"
	"os"
	"reflect"
	"strings"
)

// Case answers one request with the JSON that the library writes, and a verdict on ours.
type Case func(tokens []string, ours []byte) (theirs []byte, verdict string)

func NewCase[T any](build func(*Tape) T, write func(T) ([]byte, error), read func([]byte) (T, error)) Case {
	return func(tokens []string, ours []byte) ([]byte, string) {
		theirs := must(write(build(&Tape{tokens, true})))
		got, err := read(ours)
		if err != nil {
			return theirs, fmt.Sprintf("refused: %q", err)
		}
		if !reflect.DeepEqual(got, build(&Tape{tokens, false})) {
			return theirs, fmt.Sprintf("differs: %q", fmt.Sprintf("%+v", got))
		}
		return theirs, "same"
	}
}

func Serve(cases map[string]Case) {
	lines := bufio.NewScanner(os.Stdin)
	lines.Buffer(nil, 1<<26)
	for lines.Scan() {
		request := strings.Split(lines.Text(), "\t")
		theirs, verdict := cases[request[0]](strings.Fields(request[1]), []byte(request[2]))
		fmt.Printf("%s\t%s\n", theirs, verdict)
	}
	if err := lines.Err(); err != nil {
		panic(err)
	}
}
