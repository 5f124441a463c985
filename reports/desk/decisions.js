// The reviewer's decisions.
