def main():
    count = 0
    for i in range(1, 16000001):
        if i % 4 == 0 and i % 100 != 0 or i % 400 == 0:
            count = count + 1
    print(count)


main()
