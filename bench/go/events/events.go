// Package events declares the messages of bench/types/messages.ts for mkunion.
package events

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

//go:tag mkunion:"Message"
type (
	PageView struct {
		ID       int      `json:"id"`
		PageURL  string   `json:"pageUrl"`
		Referrer *string  `json:"referrer"`
		Viewport Viewport `json:"viewport"`
	}
	Purchase struct {
		ID        int        `json:"id"`
		Currency  string     `json:"currency"`
		LineItems []LineItem `json:"lineItems"`
		Coupon    *string    `json:"coupon"`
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
