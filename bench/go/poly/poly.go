// Package poly declares the messages of bench/types/messages.ts for jsonpoly. It cannot share
// the structs of package events, to which mkunion adds JSON methods of its own.
package poly

import "github.com/lovromazgon/jsonpoly"

type Viewport struct {
	Width  int `json:"width"`
	Height int `json:"height"`
}

type LineItem struct {
	SKU       string  `json:"sku"`
	Quantity  int     `json:"quantity"`
	UnitPrice float64 `json:"unitPrice"`
}

type User struct {
	DisplayName string `json:"displayName"`
	Email       string `json:"email"`
}

type (
	PageView struct {
		ID       int      `json:"id"`
		PageURL  string   `json:"pageUrl"`
		Referrer *string  `json:"referrer,omitempty"`
		Viewport Viewport `json:"viewport"`
	}
	Purchase struct {
		ID        int        `json:"id"`
		Currency  string     `json:"currency"`
		LineItems []LineItem `json:"lineItems"`
		Coupon    *string    `json:"coupon,omitempty"`
	}
	Login struct {
		ID        int      `json:"id"`
		User      User     `json:"user"`
		Succeeded bool     `json:"succeeded"`
		Roles     []string `json:"roles"`
	}
	Reading struct {
		ID         int       `json:"id"`
		SensorName string    `json:"sensorName"`
		TakenAt    int64     `json:"takenAt"`
		Samples    []float64 `json:"samples"`
		Note       *string   `json:"note"`
	}
)

type Message interface{ Kind() string }

func (*PageView) Kind() string { return "PageView" }
func (*Purchase) Kind() string { return "Purchase" }
func (*Login) Kind() string    { return "Login" }
func (*Reading) Kind() string  { return "Reading" }

type Container = jsonpoly.Container[Message, *Tag]

type Tag struct {
	Kind string `json:"kind"`
}

func (t *Tag) Set(message Message) { t.Kind = message.Kind() }

func (t *Tag) Get() Message {
	switch t.Kind {
	case "PageView":
		return &PageView{}
	case "Purchase":
		return &Purchase{}
	case "Login":
		return &Login{}
	case "Reading":
		return &Reading{}
	}
	return nil
}
